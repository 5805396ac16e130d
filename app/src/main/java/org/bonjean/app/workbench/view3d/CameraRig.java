package org.bonjean.app.workbench.view3d;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.paint.Color;
import javafx.scene.transform.Scale;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Vec3;
import org.fxyz3d.utils.CameraTransformer;

/** The camera with its lights, and the transforms that keep lines and coincident surfaces from flickering. */
final class CameraRig {
    final PerspectiveCamera camera = new PerspectiveCamera(true);

    private final CameraTransformer mount = new CameraTransformer();
    private final Map<Scale, Double> lifts = new HashMap<>();

    CameraRig() {
        // Normals of loose surfaces point either way, so the main light shines from both sides.
        Point3D main = new Point3D(0.3, 0.7, 1);
        mount.getChildren()
                .addAll(camera, new AmbientLight(Color.gray(0.54)), light(main, 0.56), light(main.multiply(-1), 0.56));
    }

    Node node() {
        return mount;
    }

    /** Draws nodes some pixels nearer than they are. Shrinking them towards the eye leaves their picture as it is. */
    Group lifted(double pixels, Node... nodes) {
        Group group = new Group(nodes);
        Scale lift = new Scale();
        lifts.put(lift, pixels);
        group.getTransforms().add(lift);
        return group;
    }

    void follow(Orbit orbit, double pixel, Box scene) {
        Vec3 eye = orbit.eye();
        mount.setTranslate(eye.x(), eye.y(), eye.z());
        mount.setRotate(-90 - Math.toDegrees(orbit.elevation()), 0, 90 + Math.toDegrees(orbit.azimuth()));
        double depth =
                scene.isEmpty() ? orbit.distance() : scene.centre().minus(eye).dot(orbit.forward());
        double radius = 0.55 * scene.diagonal() + 0.05 * orbit.height();
        double near = Math.max(0.02 * orbit.distance(), depth - radius);
        camera.setFieldOfView(orbit.fieldOfView());
        camera.setNearClip(near);
        camera.setFarClip(Math.max(1.001 * near, depth + radius));
        lifts.forEach((lift, pixels) -> {
            double factor = 1 - pixels * pixel / orbit.distance();
            lift.setX(factor);
            lift.setY(factor);
            lift.setZ(factor);
            lift.setPivotX(eye.x());
            lift.setPivotY(eye.y());
            lift.setPivotZ(eye.z());
        });
    }

    private static DirectionalLight light(Point3D direction, double strength) {
        DirectionalLight light = new DirectionalLight(Color.gray(strength));
        light.setDirection(direction.normalize());
        return light;
    }
}
