package com.lumaline.records;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.Attachment;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** A record like one that the simulated bench made, under another name, for tests that need many or odd ones. */
public final class Copy {
    private static final Trial TRIAL = Trial.simulated();
    private static final RunRecord GOOD = TRIAL.run("line", "DEMO-000001");
    private static final Attachment RISE = TRIAL.attachment("rise-time-1.trace").orElseThrow();
    private static final RunRecord DIM = Trial.simulated().run("line", "DEMO-DIM-1");
    private static final Random IDS = new Random(1);

    private final RunRecord like;
    private final String serial;
    private Outcome outcome;
    private String model;
    private String firmware;
    private String operator = "Op";
    private String station = "demo";
    private Optional<Profile> profile = Optional.empty();
    private String plan = "line";
    private Purpose purpose = Purpose.PRODUCTION;
    private boolean simulated = true;
    private List<Attachment> attachments = List.of();
    private DoubleUnaryOperator value = same -> same;

    private Copy(RunRecord like, String serial) {
        this.like = like;
        this.serial = serial;
        this.outcome = like.outcome();
        this.model = like.start().model();
        this.firmware = like.start().firmware();
    }

    public static Copy pass(String serial) {
        return new Copy(GOOD, serial);
    }

    public static Copy fail(String serial) {
        return new Copy(DIM, serial);
    }

    public Copy claiming(Outcome other) {
        outcome = other;
        return this;
    }

    public Copy of(String otherModel, String otherFirmware) {
        model = otherModel;
        firmware = otherFirmware;
        return this;
    }

    public Copy under(Profile other) {
        profile = Optional.of(other);
        return this;
    }

    public Copy from(String name) {
        station = name;
        return this;
    }

    public Copy by(String name) {
        operator = name;
        return this;
    }

    public Copy as(String otherPlan, Purpose why) {
        plan = otherPlan;
        purpose = why;
        return this;
    }

    /** The start of the good unit's waveform, or all of it, with its first two samples changed so that no other is the same. */
    public static Attachment waveform(int mostSamples, Random random) {
        byte[] content = Arrays.copyOf(RISE.content(), (int)
                Math.min(RISE.content().length, Double.BYTES + (long) Float.BYTES * mostSamples));
        ByteBuffer.wrap(content)
                .putFloat(Double.BYTES, random.nextFloat())
                .putFloat(Double.BYTES + Float.BYTES, random.nextFloat());
        return new Attachment(RISE.name(), content);
    }

    public Copy listing(List<Attachment> files) {
        attachments = files;
        return this;
    }

    public Copy real() {
        simulated = false;
        return this;
    }

    /** Changes every reading and every check's value. */
    public Copy values(DoubleUnaryOperator change) {
        value = change;
        return this;
    }

    public RunRecord at(OffsetDateTime time) {
        RunStart run = like.start();
        UUID id = new UUID(time.toInstant().toEpochMilli() << 16, IDS.nextLong());
        return new RunRecord(
                new RunStart(
                        id,
                        serial,
                        model,
                        firmware,
                        profile.map(Plans.named(plan).orElse(Plans.LINE)::claim).orElse(run.claim()),
                        plan,
                        !plan.equals("line"),
                        run.specifications(),
                        List.of(),
                        station,
                        operator,
                        simulated,
                        time,
                        run.software(),
                        profile.map(Profile::source).orElse(run.profile()),
                        purpose,
                        List.of(),
                        null,
                        null,
                        run.admitted()),
                time.plusSeconds(12),
                outcome,
                like.reason(),
                like.remedy(),
                like.conditions(),
                like.readings().stream()
                        .map(read -> new Reading(
                                read.test(),
                                read.variant(),
                                read.seconds(),
                                value.applyAsDouble(read.value()),
                                read.unit(),
                                read.colour(),
                                read.belowFloor()))
                        .toList(),
                like.checks().stream()
                        .map(check -> new Check(
                                check.requirement(),
                                check.outcome(),
                                check.value() == null ? null : value.applyAsDouble(check.value()),
                                check.limit(),
                                check.note()))
                        .toList(),
                like.findings(),
                attachments.stream().collect(Collectors.toMap(Attachment::name, Attachment::sha256)));
    }
}
