package dev.spandrel.infra;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/** Hands out loopback ports. */
final class Ports {
    static final String HOST = "127.0.0.1";

    // Below the range of outgoing connections, which could take a port while its server restarts.
    private static final int FIRST = 15_000;
    private static final int LAST = 32_000;

    private final Set<Integer> given = new HashSet<>();
    private final Random random = new Random();

    int claim(int port, String option) {
        if (port < 1 || port > 65_535) {
            throw new StartException(option + " must be from 1 to 65535");
        }
        if (!take(port)) {
            throw new StartException(
                    "port " + port + " is taken. Stop what uses it, or choose another with " + option + ".");
        }
        return port;
    }

    int preferring(int port) {
        return take(port) ? port : any();
    }

    int any() {
        return random.ints(1000, FIRST, LAST)
                .filter(this::take)
                .findFirst()
                .orElseThrow(() -> new StartException("no port is free"));
    }

    static boolean answers(int port) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 500);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean take(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return given.add(port);
        } catch (IOException e) {
            return false;
        }
    }
}
