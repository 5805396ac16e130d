package org.bonjean.app.analysis;

import java.util.List;
import java.util.Locale;
import org.bonjean.app.project.ImportSettings;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.Finding.Severity;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know about a result: a finding of the engine, or a word on the files or the project.
 *
 * @param kind a word for programs, such as "near_miss"
 * @param finding the engine's finding, with its position and size, if this is one
 */
public record Notice(
        Severity severity,
        String kind,
        String message,
        @Nullable Finding finding) {
    static Notice of(Finding finding) {
        return new Notice(
                finding.severity(), finding.kind().name().toLowerCase(Locale.ROOT), finding.message(), finding);
    }

    /** With the advice that suits the settings. */
    static Notice of(Finding finding, ImportSettings settings) {
        Notice bare = of(finding);
        return new Notice(bare.severity, bare.kind, bare.message + Advice.on(finding, settings), finding);
    }

    static Notice of(Severity severity, String kind, String message) {
        return new Notice(severity, kind, message, null);
    }

    /** Volumes are the same in any axes, but draughts, centres and levers are not. */
    public Notice forShipsTables() {
        boolean matters = severity == Severity.NOTE && (kind.equals("axes") || kind.equals("size"));
        return matters ? new Notice(Severity.WARNING, kind, message, finding) : this;
    }

    /** The message with a full stop, and with the position if it is a fault of the model. */
    public String sentence() {
        boolean placed = finding != null
                && severity != Severity.NOTE
                && finding.kind() != Finding.Kind.AXES
                && finding.kind() != Finding.Kind.NOT_MIRRORED;
        String bare = message.endsWith(".") ? message.substring(0, message.length() - 1) : message;
        return finding != null && placed ? bare + " (at " + Numbers.point(finding.position()) + ")." : bare + ".";
    }

    public static Table table(List<Notice> notices) {
        return Table.of("Findings", notices)
                .text("severity", "Severity", notice -> notice.severity.name().toLowerCase(Locale.ROOT))
                .text("kind", "Kind", Notice::kind)
                .point(3, notice -> notice.finding == null ? Vec3.NOWHERE : notice.finding.position())
                .number("size_m", "Size", "m", 5, notice -> notice.finding == null ? Double.NaN : notice.finding.size())
                .text("message", "Message", Notice::message)
                .build();
    }
}
