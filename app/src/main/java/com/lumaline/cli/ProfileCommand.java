package com.lumaline.cli;

import picocli.CommandLine.Command;

/** {@code lumaline profile}. */
@Command(
        name = "profile",
        description = "Draft a product's profile, or check one.",
        subcommands = {ProfileNewCommand.class, ProfileCheckCommand.class})
final class ProfileCommand {}
