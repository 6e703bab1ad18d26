package dev.spandrel.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.events.Cause;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.events.Run;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each piece of work runs until the test ends it, and the clock moves only when the test moves it. */
@Timeout(60)
class RevisionQueueTest {
    private final BlockingQueue<Work> started = new LinkedBlockingQueue<>();
    private final AtomicLong nanos = new AtomicLong();
    private RevisionQueue queue;

    private record Work(String name, RevisionQueue.Turn turn, CompletableFuture<Boolean> end) {
        void finish() {
            end.complete(true);
        }
    }

    private void open(int workers) {
        RevisionQueue.Worker worker = new RevisionQueue.Worker() {
            @Override
            public void process(Revision revision, RevisionQueue.Turn turn) {
                run(revision.run().lane() + "@" + revision.revision(), turn);
            }

            @Override
            public void withdraw(Withdrawal withdrawal) {
                run("withdraw " + withdrawal.key(), null);
            }

            private void run(String name, RevisionQueue.Turn turn) {
                Work work = new Work(name, turn, new CompletableFuture<>());
                started.add(work);
                work.end().join();
            }
        };
        queue = new RevisionQueue(workers, worker, nanos::get);
    }

    @AfterEach
    void close() {
        queue.close();
    }

    private CompletableFuture<Void> offer(String study, long revision, String side) {
        Cause cause = new Cause("change", "test", "2027-01-01T00:00:00Z", "", List.of());
        return queue.offer(List.of(Revision.start(new Run(study, "l", revision, side), "", cause, Map.of(), false)));
    }

    private Work next(String name) throws InterruptedException {
        Work work = started.take();
        assertThat(work.name()).isEqualTo(name);
        return work;
    }

    private void pass(long millis) {
        nanos.addAndGet(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    @Test
    void aStudySkipsToItsNewestRevisionAfterTheOthersHaveHadATurn() throws InterruptedException {
        open(1);
        offer("busy", 1, null);
        Work first = next("busy@1");
        CompletableFuture<Void> skipped = offer("busy", 2, null);
        offer("busy", 3, null);
        offer("busy", 2, null);
        offer("quiet", 1, null);
        first.finish();
        next("quiet@1").finish();
        Work last = next("busy@3");
        assertThat(skipped).isNotDone();
        last.finish();
        skipped.join();
    }

    @Test
    void aStudyThatAlwaysHasWorkRestsWhileAnotherIsChanged() throws InterruptedException {
        open(1);
        CompletableFuture<Void> done = offer("quiet", 1, null);
        next("quiet@1").finish();
        done.join();
        done = offer("busy", 1, null);
        Work first = next("busy@1");
        offer("busy", 2, null);
        pass(600);
        first.finish();
        done.join();
        offer("quiet", 2, null);
        next("quiet@2").finish();
        next("busy@2").finish();
    }

    @Test
    void sideRunsTakeNoLiveWorkerAndTakeTurnsByStudy() throws InterruptedException {
        open(2);
        offer("heavy", 1, "a");
        Work side = next("heavy/a@1");
        offer("heavy", 1, "b");
        offer("small", 1, "c");
        assertThat(side.turn().shouldYield()).isFalse();

        offer("small", 2, null);
        Work live = next("small@2");
        assertThat(side.turn().shouldYield()).isTrue();
        assertThat(live.turn().shouldYield()).isFalse();
        live.finish();
        side.finish();
        next("small/c@1").finish();
        next("heavy/b@1").finish();
    }

    @Test
    void onlyLongWorkThatIsOvertakenStops() throws InterruptedException {
        open(1);
        offer("s", 1, null);
        Work work = next("s@1");
        offer("s", 1, null);
        pass(10_000);
        assertThat(work.turn().shouldStop()).as("a repeat").isFalse();
        offer("s", 2, null);
        assertThat(work.turn().shouldStop()).isTrue();
        work.finish();
        work = next("s@2");
        offer("s", 3, null);
        pass(100);
        assertThat(work.turn().shouldStop()).isFalse();
        work.finish();
        next("s@3").finish();
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 700, 5000, 90_000})
    void aSteadyStreamOfChangesStillGetsResults(int millisOfWork) throws InterruptedException {
        open(1);
        long revision = 1;
        offer("s", revision, null);
        int results = 0;
        while (results < 5) {
            Work work = started.take();
            int done = 0;
            while (done < millisOfWork && !work.turn().shouldStop()) {
                offer("s", ++revision, null);
                pass(100);
                done += 100;
            }
            results += done >= millisOfWork ? 1 : 0;
            work.finish();
            assertThat(TimeUnit.NANOSECONDS.toMillis(nanos.get())).isLessThan((results + 2L) * millisOfWork);
        }
        started.take().finish();
    }

    @Test
    void aWithdrawalStopsTheWorkAndComesBetweenItAndTheStudyMadeAgain() throws InterruptedException {
        open(4);
        offer("s", 7, null);
        Work work = next("s@7");
        offer("s", 8, null);
        CompletableFuture<?> withdrawn = queue.withdraw(new Withdrawal("s", null));
        offer("s", 1, null);
        assertThat(work.turn().shouldStop()).isTrue();
        work.finish();
        next("withdraw s").finish();
        next("s@1").finish();
        withdrawn.join();
    }

    @Test
    void aCancelledSideRunNeverStartsAndItsWithdrawalDoesNotWait() throws InterruptedException {
        open(2);
        offer("s", 1, "a");
        Work work = next("s/a@1");
        offer("s", 1, "b");
        offer("s", 1, "c");
        queue.withdraw(new Withdrawal("s", "b"));
        next("withdraw s/b").finish();
        assertThat(work.turn().shouldStop()).isFalse();
        work.finish();
        next("s/c@1").finish();
    }
}
