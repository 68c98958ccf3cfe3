@echo off
rem Runs emax from the unpacked archive. EMAX_OPTS adds JVM flags; JAVA_HOME chooses the runtime.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (dir "%JAVA%" >nul 2>&1) else (where java.exe >nul 2>&1)
if errorlevel 1 (
    echo emax: no java was found; install Java 17 or later, or set JAVA_HOME 1>&2
    exit /b 1
)

set "FLAGS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75"
set "FLAGS=%FLAGS% --enable-native-access=ALL-UNNAMED"
set "FLAGS=%FLAGS% -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCalls"
set EMAX_OPTS 2>nul | findstr /r "Use.*GC" >nul
if errorlevel 1 set "FLAGS=%FLAGS% -XX:+UseParallelGC -XX:NewSize=96m -XX:MaxNewSize=512m"

"%JAVA%" %FLAGS% %EMAX_OPTS% -cp "%~dp0..\lib\*" org.emax.cli.Main %*
exit /b %ERRORLEVEL%
