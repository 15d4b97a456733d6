package org.cobeam.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import org.cobeam.campaign.spi.MemoryLimit;
import org.cobeam.campaign.spi.work.Workload;
import org.jspecify.annotations.Nullable;

/** The scenario with its plugins and input files. It is broadcast, so each executor unpacks it once. */
final class Cargo implements Serializable {
    private static final long serialVersionUID = 1;

    private final Workload.Packed packed;
    private transient @Nullable Workload unpacked;

    Cargo(Workload.Packed packed) {
        this.packed = packed;
    }

    synchronized Workload workload() throws IOException {
        if (unpacked == null) {
            // Spark cleans this directory up with the application.
            Workload workload =
                    packed.unpack(Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "cobeam"));
            MemoryLimit.threads(workload.memoryBytes(), "spark.executor.memory=");
            unpacked = workload;
        }
        return unpacked;
    }
}
