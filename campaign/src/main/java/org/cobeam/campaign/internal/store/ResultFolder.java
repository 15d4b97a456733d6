package org.cobeam.campaign.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cobeam.core.InputException;

/** A folder that has been claimed for one plan. It stays locked against other campaigns until it is closed. */
public final class ResultFolder implements Closeable {
    public static final String SUMMARY = "summary.csv";
    public static final String DIFFERENCES = "differences.csv";
    public static final String USERS = "users.csv";
    public static final String DISTRIBUTIONS = "distributions.csv";
    public static final String TIMELINE = "timeline.csv";
    public static final String MAP = "map.json";
    public static final String REPORT = "report.html";
    public static final String TRACES = "traces";
    private static final String JOURNAL = "journal";
    private static final List<String> RESULT_FILES =
            List.of(SUMMARY, DIFFERENCES, USERS, DISTRIBUTIONS, TIMELINE, MAP, REPORT);

    private final Path path;
    private final FolderLock lock;
    private final Journal journal;
    private final double earlierWallTimeS;

    private ResultFolder(Path path, FolderLock lock, Manifest wanted) throws IOException {
        this.path = path;
        this.lock = lock;
        Manifest held = holdsResults(path) ? Manifest.read(path) : null;
        earlierWallTimeS = held == null ? 0 : held.wallTimeS();
        if (held == null || !Json.compact(held.plan()).equals(Json.compact(wanted.plan()))) {
            new Manifest(
                            wanted.plan(),
                            wanted.version(),
                            false,
                            earlierWallTimeS,
                            wanted.warnings(),
                            wanted.assumptions(),
                            wanted.notes())
                    .write(path);
        }
        PendingFile.deleteLeftovers(path);
        journal = journalOf(path);
    }

    /** Claims the folder that the user named, or says why it cannot take this plan. */
    public static ResultFolder claim(Path path, Manifest wanted, Consumer<String> notes) throws IOException {
        Function<Plan, Optional<String>> obstacle = held -> Compatibility.obstacle(held, wanted.plan());
        return claim(path, wanted, notes, obstacle);
    }

    /** Claims the first folder named after the scenario that is free, or holds a part of this plan and no more. */
    public static ResultFolder claimUnder(Path parent, Manifest wanted, Consumer<String> notes) throws IOException {
        requireFolder(parent);
        String stem = FileNames.safe(wanted.plan().name()) + "-" + wanted.plan().mode();
        int number = 1;
        while (true) {
            try {
                return claim(
                        parent.resolve(number == 1 ? stem : stem + "-" + number),
                        wanted,
                        notes,
                        held -> Compatibility.within(held, wanted.plan())
                                ? Optional.empty()
                                : Optional.of("other results"));
            } catch (InputException taken) {
                number++;
            }
        }
    }

    private static ResultFolder claim(
            Path path, Manifest wanted, Consumer<String> notes, Function<Plan, Optional<String>> obstacle)
            throws IOException {
        // Looking first leaves a refused folder untouched; looking again under the lock settles a race.
        check(path, obstacle);
        Files.createDirectories(path.resolve(JOURNAL));
        FolderLock lock = new FolderLock(
                path.resolve(JOURNAL).resolve("lock"),
                () -> notes.accept("Waiting for another campaign that is using " + path));
        try {
            check(path, obstacle);
            return new ResultFolder(path, lock, wanted);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static void check(Path path, Function<Plan, Optional<String>> obstacle) throws IOException {
        requireFolder(path);
        Optional<String> file = RESULT_FILES.stream()
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst();
        Optional<String> reason = Files.exists(path.resolve(Manifest.FILE))
                ? obstacle.apply(Manifest.read(path).plan()).filter(why -> holdsResults(path))
                : file.map(name -> "a " + name + " but no " + Manifest.FILE + " that says where it came from");
        if (reason.isPresent()) {
            throw new InputException(
                    path + " holds " + reason.get() + ". Nothing was changed; choose another folder with --out");
        }
    }

    private static void requireFolder(Path path) {
        for (Path part = path; part != null; part = part.getParent()) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(part)) {
                throw new InputException("cannot keep results in " + path + ": " + part + " is not a folder");
            }
        }
    }

    /** A campaign that failed before it finished anything leaves nothing to protect. */
    private static boolean holdsResults(Path path) {
        String[] journals = path.resolve(JOURNAL).toFile().list((directory, name) -> name.endsWith(Journal.SUFFIX));
        return Files.exists(path.resolve(Manifest.FILE))
                && (Files.exists(path.resolve(SUMMARY)) || (journals != null && journals.length > 0));
    }

    /** Opens another folder's journal to read it. */
    public static Journal journalOf(Path folder) throws IOException {
        return new Journal(folder.resolve(JOURNAL));
    }

    public Path path() {
        return path;
    }

    public Journal journal() {
        return journal;
    }

    /** Returns the wall time of the commands that completed this folder before. */
    public double earlierWallTimeS() {
        return earlierWallTimeS;
    }

    /** Lets others in early. A shard writes nothing but its own journal and traces, so shards can share a folder. */
    public void unlock() throws IOException {
        lock.close();
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            journal.close();
        }
    }
}
