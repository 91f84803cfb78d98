; ModuleID = 'two_places.c'
source_filename = "two_places.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@.str = private unnamed_addr constant [14 x i8] c"much too long\00", align 1
@given = global i8* getelementptr inbounds ([14 x i8], [14 x i8]* @.str, i32 0, i32 0), align 8, !dbg !0
@name = global [8 x i8] zeroinitializer, align 1, !dbg !6

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !20 {
  %1 = alloca i64, align 8
  %2 = alloca i8*, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !24, metadata !DIExpression()), !dbg !26
  store i64 8, i64* %1, align 8, !dbg !26
  %3 = load i64, i64* %1, align 8, !dbg !27
  %4 = getelementptr inbounds [8 x i8], [8 x i8]* @name, i64 0, i64 %3, !dbg !28
  store i8 0, i8* %4, align 1, !dbg !29
  call void @llvm.dbg.declare(metadata i8** %2, metadata !30, metadata !DIExpression()), !dbg !31
  %5 = load i8*, i8** @given, align 8, !dbg !32
  store i8* %5, i8** %2, align 8, !dbg !31
  br label %6, !dbg !33

6:                                                ; preds = %10, %0
  %7 = load i8*, i8** %2, align 8, !dbg !34
  %8 = load i8, i8* %7, align 1, !dbg !35
  %9 = icmp ne i8 %8, 0, !dbg !33
  br i1 %9, label %10, label %13, !dbg !33

10:                                               ; preds = %6
  %11 = load i8*, i8** %2, align 8, !dbg !36
  %12 = getelementptr inbounds i8, i8* %11, i32 1, !dbg !36
  store i8* %12, i8** %2, align 8, !dbg !36
  br label %6, !dbg !33, !llvm.loop !37

13:                                               ; preds = %6
  %14 = load i8*, i8** %2, align 8, !dbg !39
  %15 = load i8*, i8** @given, align 8, !dbg !40
  %16 = ptrtoint i8* %14 to i64, !dbg !41
  %17 = ptrtoint i8* %15 to i64, !dbg !41
  %18 = sub i64 %16, %17, !dbg !41
  %19 = getelementptr inbounds [8 x i8], [8 x i8]* @name, i64 0, i64 %18, !dbg !42
  store i8 0, i8* %19, align 1, !dbg !43
  ret i32 0, !dbg !44
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "given", scope: !2, file: !3, line: 2, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "two_places.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "name", scope: !2, file: !3, line: 3, type: !8, isLocal: false, isDefinition: true)
!8 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 64, elements: !10)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!11}
!11 = !DISubrange(count: 8)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !9)
!14 = !{i32 7, !"Dwarf Version", i32 4}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 7, !"PIC Level", i32 1}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 13.0.1-11+b2"}
!20 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !21, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!21 = !DISubroutineType(types: !22)
!22 = !{!23}
!23 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!24 = !DILocalVariable(name: "size", scope: !20, file: !3, line: 7, type: !25)
!25 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!26 = !DILocation(line: 7, column: 7, scope: !20)
!27 = !DILocation(line: 8, column: 7, scope: !20)
!28 = !DILocation(line: 8, column: 2, scope: !20)
!29 = !DILocation(line: 8, column: 13, scope: !20)
!30 = !DILocalVariable(name: "end", scope: !20, file: !3, line: 9, type: !12)
!31 = !DILocation(line: 9, column: 14, scope: !20)
!32 = !DILocation(line: 9, column: 20, scope: !20)
!33 = !DILocation(line: 10, column: 2, scope: !20)
!34 = !DILocation(line: 10, column: 10, scope: !20)
!35 = !DILocation(line: 10, column: 9, scope: !20)
!36 = !DILocation(line: 11, column: 6, scope: !20)
!37 = distinct !{!37, !33, !36, !38}
!38 = !{!"llvm.loop.mustprogress"}
!39 = !DILocation(line: 12, column: 7, scope: !20)
!40 = !DILocation(line: 12, column: 13, scope: !20)
!41 = !DILocation(line: 12, column: 11, scope: !20)
!42 = !DILocation(line: 12, column: 2, scope: !20)
!43 = !DILocation(line: 12, column: 20, scope: !20)
!44 = !DILocation(line: 13, column: 2, scope: !20)
