/**
 * The command line. A command is a picocli class that implements {@link org.bonjean.app.cli.Subcommand}, and one line
 * in {@link org.bonjean.app.cli.Cli}. It only turns flags into calls and results into tables.
 */
@NullMarked
package org.bonjean.app.cli;

import org.jspecify.annotations.NullMarked;
