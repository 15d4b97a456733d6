package org.cobeam.campaign.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Words input and output failures for users. */
public final class FileErrors {
    private FileErrors() {}

    public static UncheckedIOException explain(String what, IOException cause) {
        // These two carry a path but no reason.
        String reason = cause instanceof AccessDeniedException
                ? ": permission denied"
                : cause instanceof NoSuchFileException ? ": no such file or folder" : "";
        return new UncheckedIOException(what + ": " + cause.getMessage() + reason, cause);
    }
}
