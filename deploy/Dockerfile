# One service's image. The context is its folder in an unpacked release:
#   docker build -f deploy/Dockerfile -t keystead-auth-service:local services/auth-service
# Not Alpine: the native cryptography libraries need glibc.
FROM eclipse-temurin:25-jre
WORKDIR /app
COPY . .
USER 10001:10001
EXPOSE 8080 9090
# Threads and their memory are sized by the processor count, which in a pod with no CPU limit is the whole node's.
ENTRYPOINT ["java", "@jvm.options", "-XX:ActiveProcessorCount=2", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]
