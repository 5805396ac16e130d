package org.bonjean.geometry.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void everyStepIsDealtOnceWhicheverLanesAreWorked() {
        for (int steps : new int[] {0, 1, 2, 7, 511, 512, 513, 10_007}) {
            for (int count : new int[] {1, 2, 5}) {
                Lanes lanes = new Lanes(steps, count);
                List<Integer> dealt = new ArrayList<>();
                for (int first = lanes.take(count - 1); first >= 0; first = lanes.take(count / 2)) {
                    IntStream.range(first, lanes.endOf(first)).forEach(dealt::add);
                    assertThat(lanes.shareTaken()).isBetween(0.0, 1.0);
                }
                assertThat(dealt.stream().sorted().toList())
                        .isEqualTo(IntStream.range(0, steps).boxed().toList());
            }
        }
    }

    @Test
    void aFailureOnAnotherThreadKeepsItsMessage() {
        CountDownLatch taken = new CountDownLatch(1);
        ForkJoinPool pool = new ForkJoinPool(2);
        Supplier<String> result = pool.submit(() -> {
                    Supplier<String> started = Parallel.meanwhile(() -> {
                        taken.countDown();
                        throw new ArithmeticException("at frame 12");
                    });
                    taken.await();
                    return started;
                })
                .join();
        pool.shutdown();
        assertThatThrownBy(result::get).isInstanceOf(ArithmeticException.class).hasMessage("at frame 12");
    }
}
