package org.bonjean.app.analysis;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.leak.PlatingAccount;
import org.bonjean.geometry.text.Numbers;

/** Words the account of the plating. */
public final class AccountNotice {
    public static final String KIND = "plating";

    private AccountNotice() {}

    static Notice of(PlatingAccount account) {
        // Five digits of the whole, so that the parts are seen to add up.
        int decimals = Math.max(0, Numbers.decimals(account.read() + account.added(), 5));
        List<String> uses = new ArrayList<>();
        for (PlatingAccount.Use use : PlatingAccount.Use.values()) {
            uses.add(word(use) + " " + Numbers.rounded(account.area(use), decimals));
        }
        return Notice.of(
                Finding.Severity.NOTE,
                KIND,
                "Plating: " + Numbers.rounded(account.read(), decimals) + " m2 read and "
                        + Numbers.rounded(account.added(), decimals) + " added. It ends as " + String.join(", ", uses)
                        + "; sewing changed it by " + Numbers.rounded(account.balance(), decimals) + " m2");
    }

    private static String word(PlatingAccount.Use use) {
        return switch (use) {
            case WALL -> "walls";
            case STIFFENER -> "stiffeners";
            case DOUBLE -> "doubles";
            case OVERSHOOT -> "overshoot";
            case APPENDAGE -> "appendages";
        };
    }
}
