package org.bonjean.app.workbench.result;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bonjean.app.project.Project;
import org.bonjean.app.workbench.model.Session;

/** Makes the settings of one view model, and empties them together. */
public final class Settings {
    private final List<Property<Setting>> all = new ArrayList<>();
    private final IntegerProperty changes = new SimpleIntegerProperty();

    /** Settings that are emptied when another model is opened. */
    public static Settings of(Session session) {
        Settings settings = new Settings();
        session.project().map(Project::models).subscribe((old, models) -> settings.reset());
        return settings;
    }

    public Property<Setting> add(String name) {
        Property<Setting> setting = new SimpleObjectProperty<>(new Setting(name, ""));
        setting.subscribe((old, value) -> changes.set(changes.get() + 1));
        all.add(setting);
        return setting;
    }

    /** It changes whenever a setting does. */
    public ObservableValue<Number> changes() {
        return changes;
    }

    public void reset() {
        all.forEach(setting -> setting.setValue(new Setting(setting.getValue().name(), "")));
    }
}
