package org.cobeam.cli.internal.python;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.cobeam.campaign.Results;
import org.cobeam.cli.Main;
import org.cobeam.core.InputException;

/** The process that the Python package starts. It does one job: a command, the reading of a folder, or episodes. */
public final class PythonBridge {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final long WATCH_PERIOD_MS = 200;

    private PythonBridge() {}

    /** Takes the id of the Python process. */
    public static void main(String[] args) {
        endWith(Long.parseLong(args[0]));
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // What a plugin prints or reads must stay out of the frames.
        System.setOut(System.err);
        System.setIn(InputStream.nullInputStream());
        FramePipe pipe =
                new FramePipe(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
        int code = FAILED;
        try {
            code = serve(pipe);
        } catch (UncheckedIOException pythonIsGone) {
            System.err.println(pythonIsGone.getMessage());
        } catch (RuntimeException | Error e) {
            e.printStackTrace(System.err);
        }
        System.exit(code);
    }

    /** Does the job that the first frame asks for, and returns the exit code, which it has also sent. */
    static int serve(FramePipe pipe) {
        TextPairs fields = TextPairs.read(pipe.receive().body());
        PrintWriter out = new PrintWriter(pipe.writer(FramePipe.Kind.OUT));
        PythonFront front = new PythonFront(pipe, fields);
        int code = 0;
        try {
            switch (fields.first("job").orElseThrow()) {
                case "episodes" -> new EpisodeServer(pipe, BridgeRequest.of(fields)).serve();
                case "load" -> out.print(table(Path.of(fields.first("folder").orElseThrow())));
                default -> code = Main.execute(out, front, fields.all("word").toArray(String[]::new));
            }
        } catch (InputException | UncheckedIOException e) {
            front.println(e.getMessage());
            code = e instanceof InputException ? BAD_INPUT : FAILED;
        }
        out.flush();
        front.flush();
        pipe.send(FramePipe.frame(FramePipe.Kind.EXIT, Integer.BYTES).putInt(code));
        return code;
    }

    private static String table(Path folder) {
        Results results = Results.open(folder);
        if (!results.complete()) {
            // Any tables there are those of an earlier command.
            throw new InputException(
                    folder + " holds an unfinished campaign; run its command again, or `cobeam merge` its shards");
        }
        return results.table();
    }

    /**
     * Ends this process once Python is gone, however that came about. A long drop reads no frame, so the pipe would not
     * tell. A killed process looks alive until it is reaped, but its children get another parent at once.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The watch ends only with the process.
    private static void endWith(long pythonId) {
        Optional<ProcessHandle> python = ProcessHandle.of(pythonId);
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Runnable watch = () -> {
            if ((python.isPresent() && !python.get().isAlive())
                    || !ProcessHandle.current().parent().equals(parent)) {
                Runtime.getRuntime().halt(FAILED);
            }
        };
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(watch, 0, WATCH_PERIOD_MS, TimeUnit.MILLISECONDS);
    }
}
