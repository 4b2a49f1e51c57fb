@echo off
rem Runs Harbinger from an unpacked release. It needs only Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules jdk.incubator.vector -XX:MaxRAMPercentage=60 %HARBINGER_OPTS% -jar "%~dp0..\harbinger.jar" %*
exit /b %ERRORLEVEL%
