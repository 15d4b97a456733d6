package org.cobeam.scenario.internal.engine;

import org.cobeam.mac.internal.activeset.ActiveSet;
import org.cobeam.mac.internal.freeset.FreeSet;
import org.cobeam.mac.internal.link.NrLink;
import org.cobeam.mac.internal.link.ShannonLink;
import org.cobeam.mac.internal.scheduler.MaxRate;
import org.cobeam.mac.internal.scheduler.Mlwdf;
import org.cobeam.mac.internal.scheduler.ProportionalFair;
import org.cobeam.mac.internal.scheduler.RoundRobin;
import org.cobeam.mac.internal.scheduler.SemiOrthogonal;
import org.cobeam.mac.internal.scheme.Dpc;
import org.cobeam.mac.internal.scheme.MaxSlnr;
import org.cobeam.mac.internal.scheme.MaxSnr;
import org.cobeam.mac.internal.scheme.MinGi;
import org.cobeam.mac.internal.scheme.RandomBeams;
import org.cobeam.mac.internal.scheme.ZeroForcing;
import org.cobeam.mac.internal.wmmse.Global;
import org.cobeam.mac.internal.wmmse.Wmmse;
import org.cobeam.phy.internal.channel.Fading;
import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.internal.traffic.Cbr;
import org.cobeam.scenario.internal.traffic.Ftp1;
import org.cobeam.scenario.internal.traffic.Ftp2;
import org.cobeam.scenario.internal.traffic.Ftp3;
import org.cobeam.scenario.internal.traffic.FullBuffer;
import org.cobeam.scenario.internal.traffic.Mix;
import org.cobeam.scenario.internal.traffic.NoTraffic;
import org.cobeam.scenario.internal.traffic.Poisson;
import org.cobeam.scenario.internal.traffic.Replay;
import org.cobeam.scenario.internal.traffic.Voip;
import org.cobeam.scenario.internal.traffic.XrVideo;

/** Offers the built-in schemes, schedulers, links, fading and traffic. */
public final class BuiltIns extends Plugin {
    @Override
    protected void configure() {
        register(MaxSnr.class, MinGi.class, MaxSlnr.class, RandomBeams.class, ZeroForcing.class, Dpc.class);
        register(FreeSet.class, ActiveSet.class, Wmmse.class, Global.class);
        register(RoundRobin.class, ProportionalFair.class, MaxRate.class, Mlwdf.class, SemiOrthogonal.class);
        register(NrLink.class, ShannonLink.class, Fading.Jakes.class, Fading.Iid.class);
        register(FullBuffer.class, Cbr.class, Poisson.class, Ftp1.class, Ftp2.class, Ftp3.class);
        register(Voip.class, XrVideo.class, Replay.class, Mix.class, NoTraffic.class);
    }
}
