package org.bonjean.app.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file cannot be read or written. The message names the file, the place and the cause, and is meant for the user. */
public class FileException extends IOException {
    private static final long serialVersionUID = 1;

    public FileException(String file, String cause) {
        super(file + ": " + cause);
    }

    /** Puts a failure of the file system in plain words. The verb is what could not be done: "read" or "written". */
    public static FileException of(Path file, String verb, IOException failure) {
        if (failure instanceof FileException explained) {
            return explained;
        }
        return new FileException(file.toString(), "cannot be " + verb + ": " + cause(file, failure));
    }

    private static @Nullable String cause(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (failure instanceof NoSuchFileException) {
            Path folder = file.toAbsolutePath().getParent();
            return folder == null || Files.isDirectory(folder) ? "there is no such file" : "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied, or another program has it open";
        }
        return failure instanceof FileSystemException e && e.getReason() != null ? e.getReason() : failure.getMessage();
    }
}
