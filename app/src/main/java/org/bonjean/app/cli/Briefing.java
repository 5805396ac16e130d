package org.bonjean.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bonjean.app.analysis.AccountNotice;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.Notice;
import org.bonjean.compartment.Finding;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Tells on standard error, in a few lines, what was assumed, done and found. */
final class Briefing {
    private static final int MOST_OF_A_KIND = 4;

    private Briefing() {}

    static void tell(Analysis analysis, Terminal terminal) {
        tell(analysis, UnaryOperator.identity(), terminal);
    }

    static void tellOfShip(Analysis analysis, Terminal terminal) {
        tell(analysis, Notice::forShipsTables, terminal);
    }

    private static void tell(Analysis analysis, UnaryOperator<Notice> weighed, Terminal terminal) {
        tellGap(analysis, terminal);
        List<Notice> others = new ArrayList<>();
        for (Notice notice : analysis.notices()) {
            if (!isClosedGap(notice.finding()) && !notice.kind().equals(AccountNotice.KIND)) {
                others.add(weighed.apply(notice));
            }
        }
        tell(others, terminal);
    }

    /** The gap tolerance, and in the same line all the gaps that it closed. */
    static void tellGap(Analysis analysis, Terminal terminal) {
        int count = 0;
        Finding widest = null;
        for (Finding finding : analysis.arrangement().findings()) {
            if (isClosedGap(finding)) {
                count++;
                widest = widest == null || finding.size() > widest.size() ? finding : widest;
            }
        }
        String closed = widest == null
                ? ""
                : (count == 1 ? " Closed 1 gap of " : " Closed " + count + " gaps, the widest ")
                        + Numbers.significant(widest.size(), 3) + " m at " + Numbers.point(widest.position()) + ".";
        terminal.note("Gaps up to " + Numbers.significant(analysis.healed().gap(), 3) + " m count as closed (--gap)."
                + closed);
    }

    static void tell(List<Notice> notices, Terminal terminal) {
        Map<String, List<Notice>> kinds = new LinkedHashMap<>();
        for (Notice notice : notices) {
            kinds.computeIfAbsent(notice.severity() + notice.kind(), kind -> new ArrayList<>())
                    .add(notice);
        }
        for (List<Notice> kind : kinds.values()) {
            String prefix = kind.get(0).severity().name().toLowerCase(Locale.ROOT) + ": ";
            // Notes on the files differ from each other, and each can matter.
            int shown = kind.size() <= MOST_OF_A_KIND || kind.get(0).kind().equals("import")
                    ? kind.size()
                    : MOST_OF_A_KIND - 1;
            for (Notice notice : kind.subList(0, shown)) {
                terminal.say(prefix + notice.sentence());
            }
            if (shown < kind.size()) {
                terminal.say(
                        prefix + "... and " + (kind.size() - shown) + " more like it; 'bonjean check' lists them all.");
            }
        }
    }

    private static boolean isClosedGap(@Nullable Finding finding) {
        return finding != null
                && finding.kind() == Finding.Kind.CLOSED_GAP
                && finding.severity() == Finding.Severity.NOTE;
    }
}
