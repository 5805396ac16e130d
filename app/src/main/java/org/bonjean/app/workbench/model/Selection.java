package org.bonjean.app.workbench.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.geometry.solid.MassProperties;

/** The compartments that are selected and those that are hidden, by id. Both outlive a new analysis. */
public final class Selection {
    private static final double SAME = 1e-3;

    private final ObjectProperty<Set<Integer>> ids = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Set<Integer>> hidden = new SimpleObjectProperty<>(Set.of());
    private List<NamedCompartment> all = List.of();

    /** Make it before anything else listens to the analysis, so that its ids never lag. */
    public Selection(ObservableValue<Optional<Analysis>> analysis) {
        analysis.subscribe(result -> follow(result.map(Analysis::compartments).orElse(List.of())));
    }

    public ObservableValue<Set<Integer>> ids() {
        return ids;
    }

    public ObservableValue<Set<Integer>> hidden() {
        return hidden;
    }

    /** From aft to fore. */
    public List<NamedCompartment> compartments() {
        return all.stream()
                .filter(compartment -> ids.get().contains(compartment.id()))
                .toList();
    }

    /** The selected compartment, if there is just one. */
    public Optional<NamedCompartment> single() {
        return ids.get().size() == 1 ? compartments().stream().findFirst() : Optional.empty();
    }

    public void select(Collection<Integer> chosen) {
        ids.set(Set.copyOf(chosen));
    }

    public void selectAll() {
        select(where(id -> !hidden.get().contains(id)));
    }

    public void toggle(int id) {
        select(where(other -> ids.get().contains(other) != (other == id)));
    }

    /** Picks among the compartments under the pointer, nearest first. Each further click goes one deeper. */
    public void pick(List<Integer> underPointer) {
        int last = single().map(compartment -> underPointer.indexOf(compartment.id()))
                .orElse(-1);
        select(underPointer.isEmpty() ? List.of() : List.of(underPointer.get((last + 1) % underPointer.size())));
    }

    public void setVisible(Set<Integer> changed, boolean visible) {
        hidden.set(where(id -> changed.contains(id) ? !visible : hidden.get().contains(id)));
    }

    public void hideSelected() {
        setVisible(ids.get(), false);
        select(List.of());
    }

    public void isolateSelected() {
        if (!ids.get().isEmpty()) {
            hidden.set(where(id -> !ids.get().contains(id)));
        }
    }

    public void showAll() {
        hidden.set(Set.of());
    }

    private Set<Integer> where(Predicate<Integer> test) {
        return all.stream().map(NamedCompartment::id).filter(test).collect(Collectors.toUnmodifiableSet());
    }

    private void follow(List<NamedCompartment> next) {
        Set<Integer> selected = survivors(ids.get(), next);
        Set<Integer> stillHidden = survivors(hidden.get(), next);
        all = next;
        hidden.set(stillHidden);
        ids.set(selected);
    }

    /** The new ids of those compartments that are still as they were. */
    private Set<Integer> survivors(Set<Integer> old, List<NamedCompartment> next) {
        return next.stream()
                .filter(compartment ->
                        old.stream().anyMatch(id -> alike(all.get(id - 1).properties(), compartment.properties())))
                .map(NamedCompartment::id)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean alike(MassProperties a, MassProperties b) {
        return Math.abs(a.volume() - b.volume()) < SAME * a.volume()
                && a.centroid().distance(b.centroid()) < SAME * Math.cbrt(a.volume());
    }
}
