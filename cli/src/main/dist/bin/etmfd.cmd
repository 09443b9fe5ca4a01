@echo off
rem Starts etmfd. JAVA_HOME picks the JDK, and ETMFD_JAVA_OPTS adds to conf\jvm.options.
setlocal
for %%i in ("%~dp0..") do set "ETMFD_HOME=%%~fi"

set "ETMFD_JAVA=java.exe"
if defined JAVA_HOME set "ETMFD_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ETMFD_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
>&2 echo error: cannot find "%ETMFD_JAVA%"
>&2 echo   install JDK 17 or later, and put it on the PATH or name it in JAVA_HOME
exit /b 1

:run
rem Java refuses two collectors, so ours gives way to one that the user names.
set "ETMFD_COLLECTOR="
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS ETMFD_JAVA_OPTS _JAVA_OPTIONS) do (
  set %%v 2>nul | findstr /l "+UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul && set "ETMFD_COLLECTOR=-XX:-UseSerialGC"
)
"%ETMFD_JAVA%" "@%ETMFD_HOME%\conf\jvm.options" %ETMFD_COLLECTOR% "-Detmfd.home=%ETMFD_HOME%" %ETMFD_JAVA_OPTS% -cp "%ETMFD_HOME%\lib\*" org.etmfd.cli.Etmfd %*
exit /b %ERRORLEVEL%
