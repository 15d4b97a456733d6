@echo off
rem Starts Cobeam's jar. It takes JAVA_HOME, JAVA_OPTS and COBEAM_EXTRA as the Unix launcher does.
setlocal
set "COBEAM_JAVA=java"
if defined JAVA_HOME set "COBEAM_JAVA=%JAVA_HOME%\bin\java"
set "COBEAM_PATH=%~dp0..\lib\cobeam.jar"
set "COBEAM_OPTIONS="
if defined COBEAM_EXTRA set "COBEAM_PATH=%COBEAM_PATH%;%COBEAM_EXTRA%\*"
set "COBEAM_PATH=%COBEAM_PATH%;%~dp0..\lib\swans\*"
if defined COBEAM_EXTRA if exist "%COBEAM_EXTRA%\jvm.options" set COBEAM_OPTIONS="@%COBEAM_EXTRA%\jvm.options"
"%COBEAM_JAVA%" -XX:MaxRAMPercentage=70 -Dfile.encoding=UTF-8 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %COBEAM_OPTIONS% %JAVA_OPTS% -cp "%COBEAM_PATH%" org.cobeam.cli.Main %*
if %ERRORLEVEL% equ 9009 echo Cobeam needs Java 17 or newer: put java on the PATH, or point JAVA_HOME at it. 1>&2
exit /b %ERRORLEVEL%
