package io.keystead.release;

import java.io.IOException;

/** {@link ReleaseTest} with a real Maven project, which downloads its plugins afresh. {@code release/check} runs it. */
class ReleaseCheck extends ReleaseTest {
    @Override
    String useTheJavaClient(ExampleProjects projects) throws IOException {
        return projects.runMavenProject();
    }
}
