@echo off
rem Runs manifest-lint from the unpacked archive, or from a checkout after "mvn package".
setlocal
set "jar=%~dp0..\lib\manifest-lint.jar"
if not exist "%jar%" set "jar=%~dp0..\cli\target\manifest-lint.jar"
if not exist "%jar%" (
    echo manifest-lint: the jar has not been built; run "mvn package" first 1>&2
    exit /b 2
)

rem Only the PATH is searched, never the folder being checked.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" (
    echo manifest-lint: Java was not found; install version 17 or later, or correct JAVA_HOME 1>&2
    exit /b 2
)

rem The JVM refuses two collectors, and the user's options may name one.
set "collector=-XX:+UseSerialGC"
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS MANIFEST_LINT_JAVA_OPTS) do if defined %%v set "collector="
"%java%" "@%~dp0jvm\common.options" %collector% %MANIFEST_LINT_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
