package org.bonjean.geometry.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.bonjean.geometry.Monitor;
import org.jspecify.annotations.Nullable;

/** Spreads independent steps over the cores. Callers store results by index, so no result depends on the timing. */
public final class Parallel {
    private static final int REPORT_EVERY = 8;
    private static final long SPIN_NANOS = 300_000;

    private Parallel() {}

    /** Runs the steps 0 to count - 1, reporting progress under the stage's name and stopping when cancelled. */
    public static void forEach(int count, String stage, Monitor monitor, IntConsumer step) {
        Lanes lanes = new Lanes(count, Math.max(1, Math.min(count, threads())));
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntConsumer work = lane -> {
            int batches = 0;
            for (int first = lanes.take(lane); first >= 0 && failure.get() == null; first = lanes.take(lane)) {
                if (batches++ % REPORT_EVERY == 0) {
                    monitor.progress(stage, lanes.shareTaken());
                }
                for (int i = first, end = lanes.endOf(first); i < end; i++) {
                    monitor.checkCancelled();
                    step.accept(i);
                }
            }
        };
        List<ForkJoinTask<?>> others = new ArrayList<>();
        for (int i = 1; i < lanes.count(); i++) {
            int lane = i;
            others.add(ForkJoinTask.adapt(() -> attempt(() -> work.accept(lane), failure))
                    .fork());
        }
        attempt(() -> work.accept(0), failure);
        others.forEach(Parallel::await);
        rethrow(failure);
    }

    /** Spin before sleeping, since most waits are shorter than the time that a thread takes to wake. */
    private static void await(ForkJoinTask<?> other) {
        if (other.tryUnfork()) {
            other.invoke();
        }
        for (long start = System.nanoTime(); !other.isDone() && System.nanoTime() - start < SPIN_NANOS; ) {
            Thread.onSpinWait();
        }
        other.join();
    }

    /** The steps' results, in the order of their indices. */
    public static <T> List<T> map(int count, String stage, Monitor monitor, IntFunction<T> step) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, stage, monitor, i -> results.set(i, step.apply(i)));
        return results;
    }

    /** Starts a task whose result the caller gets later, after other work. With one thread it runs at once. */
    public static <T> Supplier<T> meanwhile(Supplier<T> task) {
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        ForkJoinTask<?> started = ForkJoinTask.adapt(() -> attempt(() -> result.set(task.get()), failure));
        if (threads() == 1) {
            started.invoke();
        } else {
            started.fork();
        }
        return () -> {
            await(started);
            rethrow(failure);
            return Objects.requireNonNull(result.get());
        };
    }

    /** The failure is kept here, since the pool would rethrow a copy without its message. */
    private static void attempt(Runnable work, AtomicReference<@Nullable Throwable> failure) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private static void rethrow(AtomicReference<@Nullable Throwable> failure) {
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    /** Work on the indices from one up to another. */
    public interface RangeStep<T> {
        T apply(int from, int to);
    }

    /** Like {@link #map}, for steps so short that each task should take a range of them. */
    public static <T> List<T> mapRanges(int count, int rangeSize, String stage, Monitor monitor, RangeStep<T> step) {
        return map(
                (count + rangeSize - 1) / rangeSize,
                stage,
                monitor,
                i -> step.apply(i * rangeSize, Math.min(count, (i + 1) * rangeSize)));
    }

    /** The same work, with no result. */
    public interface RangeAction {
        void run(int from, int to);
    }

    public static void forRanges(int count, int rangeSize, String stage, Monitor monitor, RangeAction action) {
        forEach(
                (count + rangeSize - 1) / rangeSize,
                stage,
                monitor,
                i -> action.run(i * rangeSize, Math.min(count, (i + 1) * rangeSize)));
    }

    /** A caller that runs inside a pool of its own chooses the number of threads. */
    private static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
    }
}
