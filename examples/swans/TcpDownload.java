import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Random;
import jist.runtime.JistAPI;
import jist.swans.Constants;
import jist.swans.app.AppJava;
import jist.swans.misc.Mapper;
import jist.swans.net.NetAddress;
import jist.swans.net.NetIp;
import jist.swans.net.PacketLoss;
import jist.swans.trans.TransTcp;
import org.cobeam.swans.SwansNetwork;

/**
 * Every user downloads a file from a server over SWANS's TCP, all at once, under each of the scenario's schemes. The
 * sockets are simulated: SWANS puts its own in place of those of java.net.
 *
 * <pre>./cobeam swans examples/swans/TcpDownload.java examples/swans/tcp.yaml</pre>
 */
public final class TcpDownload {
    static final int FILE_BYTES = 100_000;
    static final int FIRST_PORT = 8000;
    static final NetAddress SERVER = new NetAddress(new byte[] {10, 0, 0, 1});

    static SwansNetwork network;
    static int finished;

    public static void main(String[] args) throws NoSuchMethodException {
        network = SwansNetwork.open(args[0]);
        network.setUplink(Constants.MILLI_SECOND, 10e6);
        Constants.random = new NoTcpLoss(Constants.random.nextLong());

        Node server = new Node(SERVER);
        network.attachServer(server.ip);
        Node[] phones = new Node[network.users()];
        for (int user = 0; user < phones.length; user++) {
            phones[user] = new Node(new NetAddress(0x0a010001 + user));
            network.attachUser(phones[user].ip, user);
            // A SWANS server socket takes one connection at a time, so each user has a port of its own.
            server.start(Server.class, FIRST_PORT + user);
        }
        for (int user = 0; user < phones.length; user++) {
            phones[user].start(Client.class, FIRST_PORT + user);
        }
        JistAPI.runAt(new Tally(), JistAPI.END);
    }

    static byte byteAt(int position) {
        return (byte) (position % 251);
    }

    /** A plain SWANS stack: applications over TCP over IP. */
    static final class Node {
        final NetIp ip;
        final TransTcp tcp = new TransTcp();

        Node(NetAddress address) {
            Mapper protocols = new Mapper(new int[] {Constants.NET_PROTOCOL_TCP});
            ip = new NetIp(address, protocols, new PacketLoss.Zero(), new PacketLoss.Zero());
            ip.setProtocolHandler(Constants.NET_PROTOCOL_TCP, tcp.getProxy());
            tcp.setNetEntity(ip.getProxy());
        }

        void start(Class<?> program, int port) throws NoSuchMethodException {
            AppJava application = new AppJava(program);
            application.setTcpEntity(tcp.getProxy());
            // SWANS sets a socket up with several events of one instant, which JiST mixes up if there are others.
            JistAPI.sleep(7 * Constants.MICRO_SECOND);
            application.getProxy().run(new String[] {Integer.toString(port)});
        }
    }

    public static final class Server {
        public static void main(String[] args) throws IOException {
            byte[] file = new byte[FILE_BYTES];
            for (int position = 0; position < file.length; position++) {
                file[position] = byteAt(position);
            }
            ServerSocket listener = new ServerSocket(Integer.parseInt(args[0]));
            Socket socket = listener.accept();
            socket.getOutputStream().write(file);
        }
    }

    public static final class Client {
        public static void main(String[] args) throws IOException {
            long startNs = JistAPI.getTime();
            InetAddress address = SERVER.getIP();
            Socket socket = new Socket(address, Integer.parseInt(args[0]));
            // SWANS's receive buffer garbles a read that wraps around its end, so this one holds the whole file.
            socket.setReceiveBufferSize(2 * FILE_BYTES);
            InputStream in = socket.getInputStream();
            byte[] buffer = new byte[8192];
            int position = 0;
            while (position < FILE_BYTES) {
                int count = in.read(buffer, 0, buffer.length);
                for (int i = 0; i < count; i++) {
                    if (buffer[i] != byteAt(position++)) {
                        throw new IOException("the file is corrupt at byte " + (position - 1));
                    }
                }
            }
            network.record("download_time_ms", (JistAPI.getTime() - startNs) / 1e6);
            finished++;
        }
    }

    /** The mean download time covers finished downloads only, so their share belongs beside it. */
    static final class Tally implements Runnable {
        @Override
        public void run() {
            network.record("downloads_finished_share", (double) finished / network.users());
            System.out.println(network.scheme() + ", drop " + network.drop() + ": " + finished + " of "
                    + network.users() + " files arrived intact");
        }
    }

    /**
     * SWANS's TCP discards a segment on purpose whenever a random number's remainder by 101 is below 5. The timeouts
     * that follow would hide the radio, so this generator skips those numbers.
     */
    static final class NoTcpLoss extends Random {
        private static final long serialVersionUID = 1;

        NoTcpLoss(long seed) {
            super(seed);
        }

        @Override
        public int nextInt() {
            int number = super.nextInt();
            while (Math.abs(number) % 101 < 5) {
                number = super.nextInt();
            }
            return number;
        }
    }
}
