package org.bonjean.app.workbench.control;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks the user for files. The system's own dialogs do so, except in tests, which cannot drive them. */
public interface FilePicker {
    /** Empty if the user cancels. */
    List<Path> open(Window owner, FileChooser chooser, boolean several);

    Optional<Path> save(Window owner, FileChooser chooser);

    Optional<Path> folder(Window owner, DirectoryChooser chooser);

    /** The system's dialogs. */
    final class Native implements FilePicker {
        @Override
        public List<Path> open(Window owner, FileChooser chooser, boolean several) {
            Stream<File> files = several
                    ? Stream.ofNullable(chooser.showOpenMultipleDialog(owner)).flatMap(List::stream)
                    : Stream.ofNullable(chooser.showOpenDialog(owner));
            return files.map(File::toPath).toList();
        }

        @Override
        public Optional<Path> save(Window owner, FileChooser chooser) {
            return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
        }

        @Override
        public Optional<Path> folder(Window owner, DirectoryChooser chooser) {
            return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
        }
    }
}
