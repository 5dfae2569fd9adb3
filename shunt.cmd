@echo off
rem Runs Shunt on Windows, from the unpacked archive or from a checkout that Maven has built.
rem JAVA_HOME chooses the JVM, and SHUNT_JAVA_OPTS adds or overrides its options.
setlocal DisableDelayedExpansion

set "shunt_jar=%~dp0lib\shunt.jar"
if not exist "%shunt_jar%" set "shunt_jar=%~dp0bench\target\shunt.jar"
if not exist "%shunt_jar%" goto no_jar

if defined JAVA_HOME goto use_home
for %%j in (java.exe) do set "shunt_java=%%~$PATH:j"
if not defined shunt_java goto no_java
goto run

:use_home
set "shunt_java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%shunt_java%" goto wrong_home

:run
rem The JVM's own messages go to standard output unless told otherwise.
set "shunt_options=-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -XX:-UsePerfData"

rem Options of the user's may name a collector or a heap, which would clash with ours.
set "shunt_heap=-XX:+UseSerialGC -Xmn32m"
if defined SHUNT_JAVA_OPTS set "shunt_heap="
if defined JAVA_TOOL_OPTIONS set "shunt_heap="
if defined JDK_JAVA_OPTIONS set "shunt_heap="
if defined _JAVA_OPTIONS set "shunt_heap="

"%shunt_java%" %shunt_options% %shunt_heap% %SHUNT_JAVA_OPTS% -jar "%shunt_jar%" %*
exit /b %ERRORLEVEL%

:no_jar
>&2 echo shunt: shunt.jar is missing; keep this script in its folder, or in a checkout run: mvn -Dquick -DskipTests package
exit /b 1

:wrong_home
>&2 echo shunt: JAVA_HOME has no bin\java.exe; unset it or point it at Java 17 or later
exit /b 1

:no_java
>&2 echo shunt: Java is missing; install Java 17 or later
exit /b 1
