@echo off
rem Starts Winnow's command line. JAVA_HOME chooses the Java; WINNOW_OPTS adds options to it.
setlocal
set "WINNOW_JAVA=java"
if defined JAVA_HOME set "WINNOW_JAVA=%JAVA_HOME%\bin\java"
"%WINNOW_JAVA%" -XX:MaxRAMPercentage=75 %WINNOW_OPTS% -jar "%~dp0..\lib\winnow.jar" %*
exit /b %ERRORLEVEL%
