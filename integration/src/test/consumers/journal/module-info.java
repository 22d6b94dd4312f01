module journal {
    requires dev.serialised.jackson;
    requires dev.serialised.log;
}
