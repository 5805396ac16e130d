package org.bonjean.app.workbench.control;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Rows of a label, a control or a value, and a unit. */
public final class Form extends GridPane {
    public Form() {
        getStyleClass().add("form");
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(), values, new ColumnConstraints());
    }

    /** The unit may be empty. */
    public Form row(String label, Region control, String unit) {
        int row = getRowCount();
        control.setMaxWidth(Double.MAX_VALUE);
        control.setMinWidth(30);
        add(quiet(label), 0, row);
        add(control, 1, row, unit.isEmpty() ? 2 : 1, 1);
        if (!unit.isEmpty()) {
            add(quiet(unit), 2, row);
        }
        return this;
    }

    /** A value to read, at the right. */
    public Form value(String label, String value, String unit) {
        Label text = new Label(value);
        text.setAlignment(Pos.CENTER_RIGHT);
        return row(label, text, unit.isEmpty() ? " " : unit);
    }

    public Form heading(String text) {
        add(Controls.heading(text), 0, getRowCount(), 3, 1);
        return this;
    }

    private static Label quiet(String text) {
        Label label = Controls.label(text);
        label.getStyleClass().add("hint");
        return label;
    }
}
