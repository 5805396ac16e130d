@echo off
rem Runs Bonjean from a checkout. Builds it on first use and whenever the sources have changed.
setlocal
set "WORK=%~dp0target\launcher"
pushd "%~dp0"
if not exist "%WORK%\built" goto build
powershell -NoProfile -Command "$built = (Get-Item target/launcher/built).LastWriteTimeUtc; $tops = Get-Item pom.xml, */pom.xml, */src/main, app/src/dist, app/src/assembly; $all = @($tops) + @($tops | Where-Object PSIsContainer | Get-ChildItem -Recurse); if ($all | Where-Object LastWriteTimeUtc -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo error: building Bonjean needs Maven and a JDK, version 17 or later 1>&2
    exit /b 2
)
echo Building Bonjean... 1>&2
if not exist "%WORK%" mkdir "%WORK%"
echo.>"%WORK%\started"
if exist app\target\image rmdir /s /q app\target\image
call mvn -B -q -Dquick "-Dmaven.test.skip=true" package 1>&2
if errorlevel 1 (
    echo error: the build failed 1>&2
    exit /b 2
)
if exist "%WORK%\image" rmdir /s /q "%WORK%\image"
if exist "%WORK%\image" (
    echo error: close the running Bonjean, so that it can be replaced 1>&2
    exit /b 2
)
move app\target\image "%WORK%\image" >nul
move /y "%WORK%\started" "%WORK%\built" >nul

:run
popd
"%WORK%\image\bin\bonjean.cmd" %*
