package org.cobeam.spark.internal;

import org.apache.spark.SparkConf;
import org.cobeam.campaign.spi.work.Workers;
import org.cobeam.campaign.spi.work.Workload;
import org.cobeam.core.InputException;

/** Offers the executor {@code spark}. Its address is a master's URL, or {@code submit} under spark-submit. */
public final class SparkProvider implements Workers.Provider {
    private static final String SUBMIT = "submit";

    @Override
    public String name() {
        return "spark";
    }

    @Override
    public boolean local() {
        return false;
    }

    @Override
    public Workers open(Workload workload, String address, int threads) {
        SparkConf conf = new SparkConf();
        if (!address.equals(SUBMIT)) {
            conf.setMaster(address);
        } else if (!conf.contains("spark.master")) {
            throw new InputException(
                    "--spark submit works only under spark-submit; otherwise give the master, as in spark://host:7077 or local[4]");
        }
        if (conf.get("spark.master").startsWith("local")) {
            // No other machine takes part, so nothing needs to listen on the network.
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        conf.setIfMissing("spark.app.name", "cobeam " + workload.name())
                .setIfMissing("spark.ui.enabled", "false")
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                // Outcomes go to the journal as they arrive, so their total size is no burden on the driver.
                .set("spark.driver.maxResultSize", "0");
        return new SparkWorkers(conf, new Cargo(workload.pack()));
    }
}
