package org.cobeam.swans.internal;

import java.io.IOException;
import java.util.Iterator;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.work.ThreadWorkers;
import org.cobeam.campaign.spi.work.Workers;
import org.cobeam.campaign.spi.work.Workload;
import org.cobeam.core.InputException;

/** Offers the executor {@code jist}. Its address is the folder of JiST/SWANS, or empty for {@code JIST_HOME}. */
public final class JistProvider implements Workers.Provider {
    @Override
    public String name() {
        return "jist";
    }

    @Override
    public boolean local() {
        return true;
    }

    @Override
    public Workers open(Workload workload, String address, int threads) {
        if (workload.mode() != Mode.RUN) {
            throw new InputException("snapshots have no events for JiST to run; it hosts `cobeam run` only");
        }
        JistEngines engines = new JistEngines(JistHome.find(address));
        Workers workers = new ThreadWorkers(threads, engines);
        return new Workers() {
            @Override
            public void run(Iterator<Task> tasks, Desk desk) throws IOException {
                workers.run(tasks, desk);
            }

            @Override
            public void close() {
                engines.close();
            }
        };
    }
}
