package org.bonjean.iges;

/**
 * A directory entry.
 *
 * @param index its place in the directory, from zero
 * @param line the number in the file of its first line
 * @param firstParameterLine the index of its first line in the parameter section
 */
record Entity(
        int index,
        int line,
        int type,
        int form,
        int firstParameterLine,
        int level,
        int matrix,
        int colour,
        boolean hidden,
        boolean dependent,
        int use) {
    /** The number by which other entities point to this one. */
    int pointer() {
        return 2 * index + 1;
    }

    /** Whether it is a group of entities. The other forms of type 402 relate views, dimensions and the like. */
    boolean isGroup() {
        return kind() == EntityType.GROUP && (form == 1 || form == 7 || form == 14 || form == 15);
    }

    EntityType kind() {
        return EntityType.of(type);
    }

    @Override
    public String toString() {
        return kind().title() + " (" + type + ") D" + pointer() + " at line " + line;
    }
}
