package org.bonjean.app.workbench.tool;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.project.Project;
import org.bonjean.app.workbench.control.Dialogs;
import org.bonjean.app.workbench.model.Derived;
import org.bonjean.app.workbench.model.Display;
import org.bonjean.app.workbench.model.Jobs;
import org.bonjean.app.workbench.model.Selection;
import org.bonjean.app.workbench.model.Session;
import org.bonjean.app.workbench.shape.Drawing;
import org.bonjean.app.workbench.shape.ShipShapes;
import org.bonjean.app.workbench.shape.Skin;
import org.bonjean.app.workbench.view3d.Viewport;

/** One panel's hold on the workbench. A panel works, and its drawing shows, only while its tab is in front. */
public final class Bench {
    private final Services services;
    private final ObservableValue<Boolean> showing;
    private final Consumer<String> badge;
    private Drawing drawing = Drawing.NONE;
    private Consumer<Path> fileReceiver = file -> {};

    public Bench(Services services, ObservableValue<Boolean> showing, Consumer<String> badge) {
        this.services = services;
        this.showing = showing;
        this.badge = badge;
        showing.subscribe((was, now) -> draw(drawing));
    }

    public Session session() {
        return services.session();
    }

    public Selection selection() {
        return services.selection();
    }

    public Display display() {
        return services.display();
    }

    public Dialogs dialogs() {
        return services.dialogs();
    }

    public Viewport viewport() {
        return services.viewport();
    }

    /** A new line of background work, with progress and cancel in the status bar. Keep it in a field. */
    public Jobs.Lane lane() {
        return services.jobs().lane();
    }

    public Optional<Analysis> analysis() {
        return session().analysis().getValue();
    }

    public Derived derived() {
        return session().derived();
    }

    public Project project() {
        return session().project().getValue();
    }

    public ShipShapes shapes() {
        return session().shapes().getValue();
    }

    /** Runs an update now and whenever one of the values changes. While the panel is hidden, it waits until it shows. */
    public void watch(Runnable update, ObservableValue<?>... values) {
        BooleanProperty due = new SimpleBooleanProperty(true);
        Runnable catchUp = () -> {
            if (due.get() && showing.getValue()) {
                due.set(false);
                update.run();
            }
        };
        for (ObservableValue<?> value : values) {
            value.subscribe((old, now) -> {
                due.set(true);
                catchUp.run();
            });
        }
        showing.subscribe(now -> catchUp.run());
    }

    /** Shows a drawing in the 3D view, in place of this panel's last. {@link Drawing#NONE} takes it away. */
    public void draw(Drawing next) {
        drawing = next;
        services.viewport().draw(this, showing.getValue() ? next : Drawing.NONE);
    }

    /** Tells of clicks in the 3D view while the panel shows, each as the distance of any skin under the pointer. */
    public void onPick(Consumer<ToDoubleFunction<Skin>> listener) {
        viewport().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (showing.getValue() && event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                listener.accept(skin -> viewport().distanceAt(skin, event.getX(), event.getY()));
            }
        });
    }

    /** Puts a short text, such as a count, after the tab's title. */
    public void badge(String text) {
        badge.accept(text);
    }

    /** Opens files as if the user had picked them, such as a hull that the panel has written. */
    public void open(List<Path> files) {
        services.opener().accept(files);
    }

    /** Receives the files of the type that the tool {@link Tool#opens}. */
    public void onFile(Consumer<Path> receiver) {
        fileReceiver = receiver;
    }

    /** Hands a file to the panel. */
    public void deliver(Path file) {
        fileReceiver.accept(file);
    }

    /** Why there is nothing to show, for a panel that needs an analysis. */
    public String whyNoAnalysis() {
        if (!session().isOpen()) {
            return "Open a model first.";
        }
        return session().analysing().get() ? "Analysing…" : "The model has not been analysed.";
    }
}
