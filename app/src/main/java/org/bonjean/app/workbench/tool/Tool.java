package org.bonjean.app.workbench.tool;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.bonjean.app.workbench.control.FileType;
import org.kordamp.ikonli.Ikon;

/**
 * A panel of the workbench. It is built when it is first shown.
 *
 * @param description one sentence, for its tooltip
 * @param pinned whether its tab is always there; the others are opened from the Tools menu, and can be closed
 * @param opens the kind of file that it takes when the user opens one, through {@link Bench#onFile}
 */
public record Tool(
        String title,
        Ikon icon,
        String description,
        Dock dock,
        boolean pinned,
        Optional<FileType> opens,
        Function<Bench, Node> panel) {
    /** Where a panel stands. */
    public enum Dock {
        LEFT,
        RIGHT,
        BOTTOM
    }

    /** A panel under the 3D view, about 1,080 by 240 pixels in a small window. */
    public static Tool of(String title, Ikon icon, String description, Function<Bench, Node> panel) {
        return new Tool(title, icon, description, Dock.BOTTOM, false, Optional.empty(), panel);
    }

    public Tool at(Dock place) {
        return new Tool(title, icon, description, place, pinned, opens, panel);
    }

    public Tool pin() {
        return new Tool(title, icon, description, dock, true, opens, panel);
    }

    public Tool opening(FileType type) {
        return new Tool(title, icon, description, dock, pinned, Optional.of(type), panel);
    }
}
