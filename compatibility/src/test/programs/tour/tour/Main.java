package tour;

import library.*;

public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        Reading.run();
        Factories.run();
        Folds.run();
        Editing.run();
        Migrating.run();
    }
}
