package org.bonjean.app.workbench;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.bonjean.app.file.AtomicFile;
import org.bonjean.app.file.FileException;

/** Saves pictures of the window or of a part of it. */
final class Pictures {
    private Pictures() {}

    static void save(Image image, Path file) throws FileException {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        AtomicFile.write(file, stream -> ImageIO.write(picture, "png", stream));
    }

    /** The node as the window shows it, with the ground behind it. */
    static Image of(Node node) {
        Bounds place = node.localToScene(node.getLayoutBounds());
        return new WritableImage(
                node.getScene().snapshot(null).getPixelReader(),
                (int) place.getMinX(),
                (int) place.getMinY(),
                (int) place.getWidth(),
                (int) place.getHeight());
    }
}
