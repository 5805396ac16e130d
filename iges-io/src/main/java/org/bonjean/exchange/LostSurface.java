package org.bonjean.exchange;

/**
 * A surface that is in the file but not in the model, which makes every result incomplete.
 *
 * @param name the surface's name, or empty
 * @param entity its kind and place, such as "trimmed surface (144) D13 at line 18"
 */
public record LostSurface(String name, String entity, String cause) {
    /** One sentence for the user, without the file's name. */
    public String message() {
        return entity + (name.isEmpty() ? "" : ", named \"" + name + "\",") + " cannot be read: " + cause;
    }
}
