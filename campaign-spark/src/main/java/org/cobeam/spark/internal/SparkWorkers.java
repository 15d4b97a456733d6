package org.cobeam.spark.internal;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.work.Workers;
import org.cobeam.campaign.spi.work.Workload;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Runs each task as one Spark task, and keeps its outcome as soon as it arrives. Spark reruns what a lost worker held. */
final class SparkWorkers implements Workers {
    /** Bounds the driver's memory: Spark holds a few kilobytes for each task of a job. */
    private static final int TASKS_PER_JOB = 20_000;

    private final SparkConf conf;
    private final Cargo cargo;
    private @Nullable Session session;

    private record Session(JavaSparkContext context, Broadcast<Cargo> cargo) {}

    SparkWorkers(SparkConf conf, Cargo cargo) {
        this.conf = conf;
        this.cargo = cargo;
    }

    @Override
    public void run(Iterator<Task> tasks, Desk desk) throws IOException {
        AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
        try {
            Session started = session();
            Iterator<List<Task>> jobs = Iterators.partition(tasks, TASKS_PER_JOB);
            while (jobs.hasNext() && failure.get() == null) {
                run(started, jobs.next(), reply -> {
                    try {
                        reply.handTo(desk);
                    } catch (IOException | RuntimeException e) {
                        // Spark would go on with the other tasks if the handler only threw.
                        if (failure.compareAndSet(null, e)) {
                            started.context().cancelAllJobs();
                        }
                    }
                });
            }
        } catch (InputException e) {
            throw e;
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            failure.compareAndSet(null, new IOException("Spark failed: " + reason, e));
        }
        Exception first = failure.get();
        if (first != null) {
            Throwables.throwIfInstanceOf(first, IOException.class);
            Throwables.throwIfUnchecked(first);
        }
    }

    private static void run(Session session, List<Task> tasks, Consumer<Reply> handler) {
        Broadcast<Cargo> shipped = session.cargo();
        JavaRDD<Reply> replies =
                session.context().parallelize(tasks, tasks.size()).map(task -> Reply.to(task, shipped.value()));
        Function2<Object, Reply, BoxedUnit> onReply = (partition, reply) -> {
            handler.accept(reply);
            return BoxedUnit.UNIT;
        };
        session.context().sc().runJob(replies.rdd(), new OnlyReply(), onReply, ClassTag.apply(Reply.class));
    }

    /** Takes a partition's one reply. Spark's Java API has no way to receive partitions as they finish. */
    private static final class OnlyReply implements Function1<scala.collection.Iterator<Reply>, Reply>, Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public Reply apply(scala.collection.Iterator<Reply> partition) {
            return partition.next();
        }
    }

    private Session session() throws URISyntaxException {
        if (session == null) {
            JavaSparkContext context = connect();
            session = new Session(context, context.broadcast(cargo));
            for (Class<?> shipped : List.of(Workload.class, SparkWorkers.class)) {
                Path jar = Path.of(shipped.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                // spark-submit has added them already.
                if (Files.isRegularFile(jar)
                        && context.sc().listJars().forall(added -> !added.endsWith("/" + jar.getFileName()))) {
                    context.addJar(jar.toUri().toString());
                }
            }
        }
        return session;
    }

    private JavaSparkContext connect() {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) {
            if (e instanceof SparkException) {
                throw new InputException(
                        "cannot use the Spark master " + conf.get("spark.master") + ": " + e.getMessage());
            }
            throw e;
        }
    }

    @Override
    public void close() {
        if (session != null) {
            session.context().close();
        }
    }
}
