package dev.spandrel.gateway.delivery;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Sends plain-text e-mail through the operator's SMTP server. */
final class MailSender {
    private static final String TIMEOUT_MILLIS = "15000";

    private final DeliverySettings settings;

    MailSender(DeliverySettings settings) {
        this.settings = settings;
    }

    Outcome send(List<String> to, String messageId, String subject, String text) {
        try {
            MimeMessage message = new MimeMessage(session());
            message.setFrom(settings.smtpFrom().orElseThrow());
            message.setRecipients(Message.RecipientType.TO, String.join(",", to));
            message.setSubject(subject.replaceAll("\\p{Cntrl}", " "), "UTF-8");
            message.setText(text, "UTF-8");
            message.setHeader("Auto-Submitted", "auto-generated");
            message.saveChanges();
            // The same at every attempt, so that a mailbox can drop a repeat.
            message.setHeader("Message-ID", "<" + messageId + "@spandrel.invalid>");
            try (Transport transport = message.getSession().getTransport("smtp")) {
                transport.connect(
                        settings.smtpUsername().orElse(null),
                        settings.smtpPassword().orElse(null));
                transport.sendMessage(message, message.getAllRecipients());
            }
            return new Outcome(Outcome.Kind.DELIVERED, "accepted by the mail server");
        } catch (MessagingException e) {
            // One mailbox that no longer exists must not make the others get the mail again and again.
            if (e instanceof SendFailedException partly
                    && isAny(partly.getValidSentAddresses())
                    && !isAny(partly.getValidUnsentAddresses())) {
                return new Outcome(
                        Outcome.Kind.REFUSED, "sent to all but " + Arrays.toString(partly.getInvalidAddresses()));
            }
            return new Outcome(Outcome.Kind.FAILED, reason(e));
        }
    }

    /** The library says only that it could not connect, and leaves a certificate's fault to the cause. */
    private static String reason(MessagingException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String said = Objects.requireNonNullElse(failure.getMessage(), "no connection")
                .strip();
        String why = Objects.requireNonNullElse(cause.getMessage(), "").strip();
        return said.contains(why) ? said : said + ": " + why;
    }

    private static boolean isAny(Object @Nullable [] addresses) {
        return addresses != null && addresses.length > 0;
    }

    private Session session() {
        String startTls = String.valueOf(settings.smtpSecurity() == DeliverySettings.Security.STARTTLS);
        Properties properties = new Properties();
        Map.of(
                        "host",
                        settings.smtpHost().orElseThrow(),
                        "port",
                        String.valueOf(settings.smtpPort()),
                        "starttls.enable",
                        startTls,
                        "starttls.required",
                        startTls,
                        "ssl.enable",
                        String.valueOf(settings.smtpSecurity() == DeliverySettings.Security.TLS),
                        "ssl.checkserveridentity",
                        "true",
                        "sendpartial",
                        "true",
                        "connectiontimeout",
                        TIMEOUT_MILLIS,
                        "timeout",
                        TIMEOUT_MILLIS,
                        "writetimeout",
                        TIMEOUT_MILLIS)
                .forEach((key, value) -> properties.setProperty("mail.smtp." + key, value));
        return Session.getInstance(properties);
    }
}
