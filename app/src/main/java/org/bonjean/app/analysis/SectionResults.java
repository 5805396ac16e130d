package org.bonjean.app.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.compartment.section.AreaCurve;
import org.bonjean.compartment.section.Sections;
import org.bonjean.geometry.Monitor;

/** What the sections say of an analysis. Keep it for as long as the arrangement. */
public record SectionResults(Analysis analysis, Sections sections) {
    public static SectionResults of(Analysis analysis, Monitor monitor) {
        return new SectionResults(analysis, Sections.of(analysis.arrangement(), monitor));
    }

    public SpacedResult atSpacing(double spacing, Monitor monitor) {
        return new SpacedResult(
                spacing,
                sections.atSpacing(spacing, monitor).stream()
                        .map(AreaCurve::properties)
                        .toList());
    }

    /** Every compartment from its sections alone, to the project's accuracy. */
    public List<AreaCurve> adaptive(Monitor monitor) {
        return sections.adaptive(analysis.project().accuracy(), monitor);
    }

    /** The analysis's notices, and one for each compartment on which the two methods disagree. */
    public List<Notice> checkedNotices(Monitor monitor) {
        List<Notice> notices = new ArrayList<>(analysis.notices());
        sections.crossCheck(analysis.project().accuracy(), monitor).forEach(finding -> notices.add(Notice.of(finding)));
        notices.sort(Comparator.comparing(Notice::severity));
        return notices;
    }
}
