package org.cobeam.swans.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** Gives SWANS nodes a MAC that is wired to a {@link Switchboard}, and a route that leads to it. */
final class SwansNodes {
    private static final String NET_IP = "jist.swans.net.NetIp";
    private static final String NET = "jist.swans.net.NetInterface";
    private static final String IP = "jist.swans.net.NetMessage$Ip";
    private static final String MAC_ADDRESS = "jist.swans.mac.MacAddress";

    private final Jist jist;
    private final Reflector swans;
    private final Switchboard switchboard;
    private final Reflector.Call receive;
    private final Reflector.Call sendOnInterface;
    private final Reflector.Call pump;
    private final Reflector.Call destinationOf;
    private final Reflector.Call sizeOf;
    private final Object everyone;
    private final Object anyNextHop;
    private final Map<Object, Object> macAddresses = new HashMap<>();

    SwansNodes(Jist jist, Reflector swans, Switchboard switchboard) {
        this.jist = jist;
        this.swans = swans;
        this.switchboard = switchboard;
        Class<?> macAddress = swans.type(MAC_ADDRESS);
        receive = swans.method(
                NET, "receive", swans.type("jist.swans.misc.Message"), macAddress, byte.class, boolean.class);
        sendOnInterface = swans.method(NET, "send", swans.type(IP), int.class, macAddress);
        pump = swans.method(NET, "pump", int.class);
        destinationOf = swans.method(IP, "getDst");
        sizeOf = swans.method(IP, "getSize");
        everyone = swans.constant("jist.swans.net.NetAddress", "ANY");
        anyNextHop = swans.constant(MAC_ADDRESS, "ANY");
    }

    /** Returns the number of the node's new interface. */
    int attach(@Nullable Object netIp, Station.Role role, int number) {
        if (netIp == null || !swans.type(NET_IP).isInstance(netIp)) {
            throw new InputException("a " + role + " is attached by its " + NET_IP + " itself, not by "
                    + (netIp == null ? "null" : describe(netIp.getClass())));
        }
        Nic nic = new Nic(netIp, role, number);
        switchboard.attach(nic.station);
        macAddresses.put(nic.station.address(), swans.create(MAC_ADDRESS, List.of(int.class), macAddresses.size() + 1));
        Class<?> mac = swans.type("jist.swans.mac.MacInterface");
        Class<?> queue = swans.type("jist.swans.net.MessageQueue");
        nic.id = (Byte) Objects.requireNonNull(swans.callUnlisted(
                NET_IP,
                "addInterface",
                MethodType.methodType(byte.class, mac, queue),
                netIp,
                entity(mac, nic::transmit),
                proxy(new EndlessQueue(), queue)));
        if (swans.read(NET_IP, "routing", netIp).isEmpty()) {
            Class<?> route = swans.type("jist.swans.route.RouteInterface");
            swans.callUnlisted(
                    NET_IP, "setRouting", MethodType.methodType(void.class, route), netIp, entity(route, nic::route));
        }
        return nic.id;
    }

    private static String describe(Class<?> type) {
        return Proxy.isProxyClass(type) ? "its proxy" : "a " + type.getName();
    }

    private Object entity(Class<?> type, Consumer<Object> onSend) {
        return jist.entity(proxy(new Sender(onSend), type, swans.type("jist.runtime.Entity")), type);
    }

    private Object proxy(InvocationHandler handler, Class<?>... types) {
        return Proxy.newProxyInstance(swans.loader(), types, handler);
    }

    /** One node's interface to the network. */
    private final class Nic {
        final Station station;
        final Object net;
        byte id;

        Nic(Object netIp, Station.Role role, int number) {
            // NetIp.getAddress() blocks, so only rewritten code may call it.
            station = new Station(
                    role, number, swans.read(NET_IP, "localAddr", netIp).orElseThrow(), this::deliver);
            net = swans.read(NET_IP, "self", netIp).orElseThrow();
        }

        void route(Object packet) {
            sendOnInterface.run(net, packet, (int) id, anyNextHop);
        }

        void transmit(Object packet) {
            // NetIp releases one packet for each pump. Packets wait in the network's queues, not in the node's.
            pump.run(net, (int) id);
            Object destination = destinationOf.get(packet);
            // SWANS marks messages that take no time on the air with a negative size.
            int sizeBytes = Math.max(1, (Integer) sizeOf.get(packet));
            if (destination.equals(everyone)) {
                switchboard.broadcast(station, sizeBytes, packet);
            } else {
                switchboard.send(station, destination, sizeBytes, packet);
            }
        }

        void deliver(Object packet, Station from) {
            receive.run(net, packet, macAddresses.get(from.address()), id, false);
        }
    }

    /** An entity that acts on {@code send} alone, which is all that a MAC or a route does when Cobeam owns the PHY. */
    private static final class Sender implements InvocationHandler {
        private final Consumer<Object> onSend;
        private @Nullable Object reference;

        Sender(Consumer<Object> onSend) {
            this.onSend = onSend;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
                throws ReflectiveOperationException {
            switch (method.getName()) {
                case "send" -> onSend.accept(arguments[0]);
                case "_jistMethod_Set__ref" -> reference = arguments[0];
                case "_jistMethod_Get__ref" -> {
                    return reference;
                }
                default -> {
                    return method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null;
                }
            }
            return null;
        }
    }

    /** A node's queue, first in, first out. SWANS's own throws once a burst exceeds 50 packets. */
    private static final class EndlessQueue implements InvocationHandler {
        private final ArrayDeque<Object> packets = new ArrayDeque<>();

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) {
            return switch (method.getName()) {
                case "insert" -> packets.add(arguments[0]);
                case "remove" -> packets.remove();
                case "isEmpty" -> packets.isEmpty();
                case "isFull" -> false;
                case "size" -> packets.size();
                default -> throw new UnsupportedOperationException("a Cobeam interface's queue has no " + method);
            };
        }
    }
}
