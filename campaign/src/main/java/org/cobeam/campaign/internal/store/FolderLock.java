package org.cobeam.campaign.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An operating-system lock, which a killed process gives up by itself. */
final class FolderLock implements Closeable {
    private static final long POLL_MS = 100;

    private final FileChannel channel;

    /** Waits for the lock, calling {@code onWait} once if someone else has it. */
    FolderLock(Path file, Runnable onWait) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            for (boolean first = true; !acquire(); first = false) {
                if (first) {
                    onWait.run();
                }
                Thread.sleep(POLL_MS);
            }
        } catch (InterruptedException e) {
            channel.close();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + file);
        }
    }

    private boolean acquire() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            // Some cluster file systems have no locks. Work may then be done twice, but no file is ever half written.
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
