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

    /** This fault, for a caller that can go on after it; a fatal one is thrown instead. */
    IgesException unlessFatal() {
        if (fatal) {
            throw this;
        }
        return this;
    }

    /** The cause of losing an entity, which does not repeat that entity's name. */
    String causeOfLosing(Entity entity) {
        String message = String.valueOf(unlessFatal().getMessage());
        String own = entity + ": ";
        return message.startsWith(own) ? message.substring(own.length()) : message;
    }
}
