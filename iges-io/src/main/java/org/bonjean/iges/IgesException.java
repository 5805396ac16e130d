package org.bonjean.iges;

/** A fault in the file. Met while a surface is built, it loses that surface, unless it is fatal. */
final class IgesException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean fatal;

    private IgesException(String message, boolean fatal) {
        super(message, null, false, false);
        this.fatal = fatal;
    }

    static IgesException fatal(String message) {
        return new IgesException(message, true);
    }

    static IgesException in(Entity entity, String cause) {
        return new IgesException(entity + ": " + cause, false);
    }

    /** The cause of losing an entity, which does not repeat that entity's name. A fatal fault is thrown on. */
    String causeOfLosing(Entity entity) {
        if (fatal) {
            throw this;
        }
        String message = String.valueOf(getMessage());
        String own = entity + ": ";
        return message.startsWith(own) ? message.substring(own.length()) : message;
    }
}
