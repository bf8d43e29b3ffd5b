@echo off
rem Runs Crossmul. JAVA_HOME chooses the JDK, and JAVA_OPTS adds flags for it, such as -Xmx8g.
setlocal

set "CROSSMUL_JAVA="
if defined JAVA_HOME set "CROSSMUL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "CROSSMUL_JAVA=%%~$PATH:j"
if not exist "%CROSSMUL_JAVA%" (
  >&2 echo error: no Java found; install a JDK 17 or later, or set JAVA_HOME to one
  exit /b 2
)

"%CROSSMUL_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" > nul
if errorlevel 1 (
  >&2 echo error: "%CROSSMUL_JAVA%" is too old; install a JDK 17 or later, or set JAVA_HOME to one
  exit /b 2
)

set "CROSSMUL_PROGRAM=%~0"
"%CROSSMUL_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\crossmul.jar" %*
exit /b %ERRORLEVEL%
