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

rem A JVM that cannot start exits 1, which would mean findings. So the linter adds 100 to its own exit codes,
rem and any other code means that it did not finish. A variable named errorlevel would hide the real code.
set "errorlevel="
"%java%" "@%~dp0jvm\common.options" %collector% %MANIFEST_LINT_JAVA_OPTS% -Dmanifestlint.exitOffset=100 -jar "%jar%" %*
set "status=%errorlevel%"
if "%status%"=="100" exit /b 0
if "%status%"=="101" exit /b 1
if "%status%"=="102" exit /b 2
if "%status%"=="130" exit /b 130
echo manifest-lint: Java ended with status %status% before the linter could finish 1>&2
echo manifest-lint: it needs Java 17 or later, enough memory and an undamaged jar; also check MANIFEST_LINT_JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS 1>&2
exit /b 2
