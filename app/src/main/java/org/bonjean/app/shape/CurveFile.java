package org.bonjean.app.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bonjean.app.analysis.ImportedModel;
import org.bonjean.app.file.AtomicFile;
import org.bonjean.app.file.FileException;
import org.bonjean.exchange.FreeCurve;
import org.bonjean.iges.IgesWriter;

/** Saves curves as IGES. */
public final class CurveFile {
    private CurveFile() {}

    /** Refuses to replace a file that the model was read from. */
    public static void write(Path file, List<FreeCurve> curves, ImportedModel model) throws IOException {
        for (ImportedModel.Source source : model.sources()) {
            if (Files.exists(file) && Files.exists(source.path()) && Files.isSameFile(file, source.path())) {
                throw new FileException(file.toString(), "this is the model itself; give the curves another name");
            }
        }
        AtomicFile.write(file, out -> IgesWriter.write(List.of(), curves, String.valueOf(file.getFileName()), out));
    }
}
