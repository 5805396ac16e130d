@echo off
rem Starts Bonjean. JAVA_HOME picks the Java; JAVA_OPTS adds to its options and overrides those set here.
setlocal
for %%I in ("%~dp0..") do set "BONJEAN_HOME=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" (
    where "%JAVA%" >nul 2>nul || (
        echo error: Bonjean needs Java 17 or later, in JAVA_HOME or on the PATH 1>&2
        exit /b 2
    )
)

set "OPTIONS=-Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=50 -Dsun.misc.unsafe.memory.access=allow"
rem A command is over before the optimising compiler has earned its time; the workbench runs long enough.
if not "%~1"=="" if not "%~1"=="view" if "%~x1"=="" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"

rem Bonjean writes UTF-8.
for /f "tokens=2 delims=:." %%P in ('chcp') do set "CODE_PAGE=%%P"
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% "-Dbonjean.home=%BONJEAN_HOME%" %JAVA_OPTS% -jar "%BONJEAN_HOME%\lib\bonjean.jar" %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%
