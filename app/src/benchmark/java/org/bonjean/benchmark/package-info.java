/** JMH benchmarks. {@code mvn verify -DskipTests -Dbenchmark=PATTERN} runs those whose names match. */
@NullMarked
package org.bonjean.benchmark;

import org.jspecify.annotations.NullMarked;
